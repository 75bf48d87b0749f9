import './shout.js';
import './reverse.js';
import './words.js';
