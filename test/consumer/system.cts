import iterloom = require('iterloom');
import fs = require('iterloom/fs');

export const count: Promise<number> = iterloom.ilen(fs.lines('a'));
