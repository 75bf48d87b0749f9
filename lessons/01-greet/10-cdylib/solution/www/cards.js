import './shout.js';
import './reverse.js';
import './words.js';
import './add.js';
import './fibonacci.js';
import './sum.js';
import './divide.js';
