import './dialogs.js';
