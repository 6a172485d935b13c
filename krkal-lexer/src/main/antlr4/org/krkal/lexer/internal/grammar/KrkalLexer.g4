/** The tokens of Krkal C 3.0. */
lexer grammar KrkalLexer;

// A whole method body, which BodySkippingLexer passes over by matching braces.
tokens { SKIPPED_BODY }

HEAD       : '#head';
ATTRIBUTES : '#attributes';
NAMES      : '#names';

ASSIGNED   : 'assigned';
BREAK      : 'break';
CALLEND    : 'callend';
CASE       : 'case';
CHAR       : 'char';
CLASS      : 'class';
CONST1     : 'const1';
CONST2     : 'const2';
CONST3     : 'const3';
CONSTM     : 'constm';
CONSTO     : 'consto';
CONSTV     : 'constv';
CONTINUE   : 'continue';
CONTROL    : 'control';
DEFAULT    : 'default';
DEPEND     : 'depend';
DIRECT     : 'direct';
DO         : 'do';
DOUBLE     : 'double';
ELSE       : 'else';
END        : 'end';
ENUM       : 'enum';
EVERYTHING : 'everything';
EXTERN     : 'extern';
FALSE      : 'false';
FOR        : 'for';
FOREACH    : 'foreach';
GROUP      : 'group';
IF         : 'if';
IN         : 'in';
INT        : 'int';
MESSAGE    : 'message';
NAME       : 'name';
NEW        : 'new';
NEXTEND    : 'nextend';
NEXTTURN   : 'nextturn';
NOTHING    : 'nothing';
NULL       : 'null';
OBJECT     : 'object';
OVERRIDE   : 'override';
PRIVATE    : 'private';
PROTECTED  : 'protected';
PUBLIC     : 'public';
RET        : 'ret';
RETADD     : 'retadd';
RETAND     : 'retand';
RETOR      : 'retor';
RETURN     : 'return';
SAFE       : 'safe';
SENDER     : 'sender';
STATIC     : 'static';
STRING     : 'string';
SWITCH     : 'switch';
THIS       : 'this';
TIMED      : 'timed';
TRUE       : 'true';
VOID       : 'void';
WHILE      : 'while';

LEFT_BRACE    : '{';
RIGHT_BRACE   : '}';
LEFT_PAREN    : '(';
RIGHT_PAREN   : ')';
LEFT_BRACKET  : '[';
RIGHT_BRACKET : ']';
SEMICOLON     : ';';
COMMA         : ',';
COLON         : ':';
QUESTION      : '?';
ARROW         : '->';

INCREMENT     : '++';
DECREMENT     : '--';
PLUS          : '+';
MINUS         : '-';
STAR          : '*';
SLASH         : '/';
PERCENT       : '%';
SHIFT_LEFT    : '<<';
SHIFT_RIGHT   : '>>';
LESS          : '<';
LESS_EQUAL    : '<=';
GREATER       : '>';
GREATER_EQUAL : '>=';
EQUAL         : '==';
NOT_EQUAL     : '!=';
AMPERSAND     : '&';
CARET         : '^';
BAR           : '|';
AND           : '&&';
OR            : '||';
NOT           : '!';
TILDE         : '~';
ASSIGN        : '=';
COMPOUND_ASSIGN : ([*/%+&^|] | '-' | '<<' | '>>') '=';

// Listed before IDENTIFIER, because a version may start with a letter.
VERSION : HEX4 '_' HEX4 '_' HEX4 '_' HEX4;

// A whole dotted name, with its root sign and versions, is one token.
IDENTIFIER : [$@]? PART ('.' PART)*;

INTEGER_LITERAL : DIGIT+ | '0' [xX] HEX+;
DOUBLE_LITERAL
    : (DIGIT* '.' DIGIT+ EXPONENT? | DIGIT+ EXPONENT) [dDfF]?
    | DIGIT+ [dDfF]
    ;
CHAR_LITERAL     : '\'' (ESCAPE | ~['\\\r\n])* '\'';
STRING_LITERAL   : '"' (ESCAPE | ~["\\\r\n])* '"';
VERBATIM_LITERAL : '@"' ('""' | ~'"')* '"';

// The space separators are those of Unicode; old editors end a file with U+001A.
WHITESPACE    : [ \t\r\n\f\u000B\u001A\uFEFF\p{Zs}]+ -> skip;
LINE_COMMENT  : '//' ~[\r\n]* -> skip;
BLOCK_COMMENT : '/*' COMMENT_TEXT '*'+ '/' -> skip;

// No parser rule takes these. They exist so that every mistake is a token with a position.
UNCLOSED_COMMENT : '/*' COMMENT_TEXT '*'* EOF;
UNCLOSED_TEXT    : '"' (ESCAPE | ~["\\\r\n])* | '\'' (ESCAPE | ~['\\\r\n])* | '@"' ('""' | ~'"')* EOF;
STRAY_CHARACTER  : .;

fragment PART         : [a-zA-Z_] [a-zA-Z0-9_]* ('$' VERSION)?;
fragment DIGIT        : [0-9];
fragment HEX          : [0-9a-fA-F];
fragment HEX4         : HEX HEX HEX HEX;
fragment EXPONENT     : [eE] [+\-]? DIGIT+;
fragment ESCAPE       : '\\' ~[\r\n];
fragment COMMENT_TEXT : (~'*' | '*'+ ~[*/])*;
