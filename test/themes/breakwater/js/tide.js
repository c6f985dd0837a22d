import { height } from './height.js';

document.getElementById('tide').textContent = `${height()}m`;
