import './shout.js';
import './reverse.js';
