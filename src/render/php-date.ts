export { formatDate, formatDay } from '../site/php-date.ts';
