/** The tokens of Krkal C 2.0. The preprocessor takes out headers, directives and comments. */
lexer grammar Krkal2Lexer;

HEADER    : '#' [ \t]* 'head' [ \t\r\n/] .*? '#' [ \t]* 'endhead';
DIRECTIVE : '#' (STRING_ON_LINE | ~[/\r\n] | '/' {_input.LA(1) != '/' && _input.LA(1) != '*'}?)*;

ASSIGNED  : 'assigned';
BREAK     : 'break';
CALLEND   : 'callend';
CASE      : 'case';
CONTINUE  : 'continue';
DECL      : 'decl';
DEFAULT   : 'default';
DELETE    : 'delete';
DEPEND    : 'depend';
DEPENDS   : 'depends';
DIRECT    : 'direct';
DO        : 'do';
EDIT      : 'edit';
ELSE      : 'else';
END       : 'end';
ENDMODIFY : 'endmodify';
FOR       : 'for';
IF        : 'if';
INHERIT   : 'inherit';
MESSAGE   : 'message';
MODIFY    : 'modify';
NEW       : 'new';
NEXTEND   : 'nextend';
NEXTTURN  : 'nextturn';
OBJECT    : 'object';
REMOVE    : 'remove';
RETURN    : 'return';
RETURNS   : 'returns';
SAFE      : 'safe';
SCRIPTED  : 'scripted';
SENDER    : 'sender';
STRING    : 'string';
STRUCT    : 'struct';
SWITCH    : 'switch';
THIS      : 'this';
TIMED     : 'timed';
TYPEOF    : 'typeof';
VARTYPE   : 'vartype';
WHILE     : 'while';
WITH      : 'with';

NAME_KIND  : ('void' | 'object' | 'method' | 'param') 'name';
BASIC_TYPE : 'void' | ('char' | 'int' | 'double' | 'name' | 'objptr') 'a'?;
GROUP_KIND : ('point' | 'cell' | 'area' | 'cellarea') [23] 'D';
RET        : 'ret' ('or' | 'and' | 'add')?;
NULL       : [no]? 'null' | 'anull' ('char' | 'int' | 'double' | 'name' | 'objptr' | 'void');
LIFE_CYCLE : [lcu]? 'constructor' | 'destructor';

LEFT_BRACE    : '{';
RIGHT_BRACE   : '}';
LEFT_PAREN    : '(';
RIGHT_PAREN   : ')';
LEFT_BRACKET  : '[';
RIGHT_BRACKET : ']';
SEMICOLON     : ';';
COMMA         : ',';
SCOPE         : '::';
COLON         : ':';
QUESTION      : '?';
ARROW         : '->';
DOT           : '.';

INCREMENT       : '++';
DECREMENT       : '--';
PLUS            : '+';
MINUS           : '-';
STAR            : '*';
SLASH           : '/';
PERCENT         : '%';
SHIFT_LEFT      : '<<';
SHIFT_RIGHT     : '>>';
LESS            : '<';
LESS_EQUAL      : '<=';
GREATER         : '>';
GREATER_EQUAL   : '>=';
EQUAL           : '==';
NOT_EQUAL       : '!=';
AMPERSAND       : '&';
CARET           : '^';
BAR             : '|';
AND             : '&&';
OR              : '||';
NOT             : '!';
TILDE           : '~';
ASSIGN          : '=';
COMPOUND_ASSIGN : ([*/%+&^|] | '-' | '<<' | '>>') '=';
AT              : '@';

IDENTIFIER : '@'? [a-zA-Z_] [a-zA-Z0-9_]*;

INTEGER_LITERAL : DIGIT+ | '0' [xX] [0-9a-fA-F]+;
DOUBLE_LITERAL  : ((DIGIT+ '.' DIGIT* | '.' DIGIT+) EXPONENT? | DIGIT+ EXPONENT) [fFlL]?;
CHAR_LITERAL    : '\'' ('\\' . | ~['\\\r\n])* '\'';

// A string may span lines, but a stray quote in code that is switched off must not hide an #endif.
// One that does, and ends right before a word, has met the start of the next string instead.
STRING_LITERAL
    : STRING_ON_LINE
    | '"' TEXT_ON_LINE '\\'? [\r\n] ('\\' . | ~["\\#] | '#' {getCharPositionInLine() > 1}?)* '"'
      {!Character.isLetterOrDigit(_input.LA(1))}?
    ;

// Old editors end a file with U+001A.
WHITESPACE    : [ \t\r\n\f\u000B\u001A\uFEFF\p{Zs}]+ -> skip;
LINE_COMMENT  : '//' ~[\r\n]*;
BLOCK_COMMENT : NESTED_COMMENT;

// No parser rule takes these. They exist so that every mistake is a token with a position.
UNCLOSED_COMMENT : '/*';
UNCLOSED_TEXT    : '"' TEXT_ON_LINE;
STRAY_CHARACTER  : .;

fragment DIGIT          : [0-9];
fragment EXPONENT       : [eE] [+\-]? DIGIT+;
fragment STRING_ON_LINE : '"' TEXT_ON_LINE '"';
fragment TEXT_ON_LINE   : ('\\' ~[\r\n] | ~["\\\r\n])*;
fragment NESTED_COMMENT
    : '/*' (NESTED_COMMENT | '/' {_input.LA(1) != '*'}? | '*' {_input.LA(1) != '/'}? | ~[/*])* '*/'
    ;
