import './shout.js';
