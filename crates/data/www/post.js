import { parse_article } from '../pkg/data.js';
import { showCard } from './card.js';
import { showParsed } from './editor.js';

const box = showCard('cut')('input');

const twoWords = (content) => `${content.trim().split(/\s+/, 2).join(' ')}…`;

showParsed((text) => parse_article(text, box.checked ? twoWords : undefined));
