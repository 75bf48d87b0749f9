import './shout.js';
import './reverse.js';
import './words.js';
import './add.js';
