import { add_bubble, sign } from '../pkg/dom.js';

sign(add_bubble('Lovely and warm today'), 'Prawn');
sign(add_bubble('Has anyone seen my shell?'), 'Hermit crab');
sign(add_bubble('Not moving'), 'Limpet');
sign(add_bubble('Watch this'), '<marquee>Eel</marquee>');
