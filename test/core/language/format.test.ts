import { expect, test } from 'vitest';
import { formatText } from '../../../core/language/format';

test.for([
  ['spaces and keywords', '  ITEM  X  PRICE 1_0.50 Stock 2', 'item X stock 2 price 1_0.50\n'],
  ['a body on one line', 'buyer A{X:[1,2],,Y :3|4,}', 'buyer A { X: 1..2, Y: 3 | 4 }\n'],
  ['an empty body', 'buyer A {  } buyer B\n{}', 'buyer A {}\nbuyer B {}\n'],
  ['a body on several lines', 'buyer A\n{ X:1,Y:2,\n\n\nZ:3\n\n}', 'buyer A {\n  X: 1, Y: 2\n\n  Z: 3\n}\n'],
  ['blank lines', '\n\nitem X\n\n\n\nitem Y\n\n', 'item X\n\nitem Y\n'],
  ['curly quotes', 'item “a b”', 'item "a b"\n'],
  ['comments in line', 'item X # a \nitem Long   # b\n   # c', 'item X    # a\nitem Long # b\n# c\n'],
  [
    'comments in a body',
    'buyer A # a\n{ # b\n\n# c\nX:1#d\n# e\n}#f',
    'buyer A { # a\n  # b\n\n  # c\n  X: 1 #d\n  # e\n} #f\n',
  ],
  ['a list of scenarios', 'scenarios A,B , # a\nC,', 'scenarios A, B, # a\n  C\n'],
  ['CRLF and a byte-order mark', '\ufeffitem  X\r\n\r\nitem Y', '\ufeffitem X\r\n\r\nitem Y\r\n'],
  ['CR alone', 'item  X\ritem Y', 'item X\ritem Y\r'],
  ['nothing', ' \n', ''],
  ['an error that is not of syntax', 'buyer  A {X:2..1}', 'buyer A { X: 2..1 }\n'],
  ['a syntax error', 'buyer  A {X:1,5}', 'buyer  A {X:1,5}'],
])('formats %s', ([, before, after]) => {
  expect(formatText(before)).toBe(after);
  expect(formatText(after)).toBe(after);
});
