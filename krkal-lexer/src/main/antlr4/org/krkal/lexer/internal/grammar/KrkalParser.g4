/**
 * The grammar of Krkal C 3.0.
 *
 * A file is a header followed by declarations. The compiler enters at three rules, each when its
 * result is first needed: header, declarations and body.
 *
 * Words such as version, flags, param and old are identifiers that mean something only in their
 * place. Which modifiers and kinds fit where is checked after parsing, for better messages.
 */
parser grammar KrkalParser;

options { tokenVocab = KrkalLexer; }

file : header declarations;

// The header

header : section*;

section
    : '#head' '{' headLine* '}'     # headSection
    | '#attributes' attributes      # attributesSection
    | '#names' '{' namesLine* '}'   # namesSection
    ;

headLine  : (word=IDENTIFIER (text | operand=IDENTIFIER)? VERSION?)? ';';
namesLine : (entry=IDENTIFIER mark=IDENTIFIER?)? ';';

// Declarations

declarations : declaration* EOF;

declaration
    : nameKind 'name' declaredName (',' declaredName)* ';'                      # plainNames
    | 'class' declaredName classBlock                                           # classDeclaration
    | 'depend' nameSet (direction+=('<<' | '>>') nameSet)+ ';'                  # dependency
    | flavour=IDENTIFIER? 'enum' declaredName (enumBlock | ';')                 # enumDeclaration
    | 'name' 'enum' declaredName ('=' set=IDENTIFIER)? ';'                      # nameEnumDeclaration
    | 'new' (nameKind 'name')? className=(IDENTIFIER | 'object') declaredName body # dataObject
    | modifier* type typedName (',' typedName)* ';'                             # typedNames
    | ';'                                                                       # emptyDeclaration
    ;

nameKind     : 'void' | 'class' | 'enum' | IDENTIFIER? ('group' | 'control') | IDENTIFIER;
declaredName : IDENTIFIER attributes?;
typedName    : IDENTIFIER (parentheses='(' ')')? attributes?;
nameSet      : setElement | '{' setElement (',' setElement)* ','? '}';
setElement   : IDENTIFIER | 'everything' | 'nothing' | 'object';
enumBlock    : '{' (variable (',' variable)* ','?)? '}';
classBlock   : '{' member* '}';

member
    : modifier* type IDENTIFIER '(' parameters? ')' attributes? body    # method
    | modifier* type variable (',' variable)* ';'                       # variables
    | kind=IDENTIFIER? 'group' declaredName classBlock                  # group
    | kind=IDENTIFIER? 'control' declaredName (',' declaredName)* ';'   # controls
    | ';'                                                               # emptyMember
    ;

variable   : declaredName ('=' expression)?;
parameters : parameter (',' parameter)*;
parameter  : modifier* type variable;

modifier
    : 'static' | 'safe' | 'direct' | 'override' | 'extern'
    | 'ret' | 'retor' | 'retand' | 'retadd'
    | 'public' | 'protected' | 'private'
    | 'constv' | 'consto' | 'constm' | 'const1' | 'const2' | 'const3'
    ;

type
    : base=('int' | 'char' | 'double' | 'name' | 'object' | 'string' | 'void' | IDENTIFIER)
      (dimensions+='[' ']')*
    ;

attributes : '[' (attribute ((',' | ';') attribute)* (',' | ';')?)? ']';
attribute  : IDENTIFIER ('=' expression)?;

// Statements

// The body of an extern method is C++, so it is only ever skipped.
body  : block | SKIPPED_BODY;
block : '{' statement* '}';

// A brace at the start of a statement always opens a block, never an array literal.
statement
    : block                                                                     # blockStatement
    | localList ';'                                                             # localsStatement
    | expression ';'                                                            # expressionStatement
    | 'if' '(' expression ')' then=statement ('else' otherwise=statement)?      # ifStatement
    | 'while' '(' expression ')' statement                                      # whileStatement
    | 'do' statement 'while' '(' expression ')' ';'                             # doStatement
    | 'for' '(' (localList | first=expressions)? ';' expression? ';' step=expressions? ')' statement # forStatement
    | 'foreach' '(' modifier* type IDENTIFIER 'in' array=expression (';' filter=expression?)? ')' statement # foreachStatement
    | 'switch' '(' expression ')' '{' switchSection* '}'                        # switchStatement
    | 'break' ';'                                                               # breakStatement
    | 'continue' ';'                                                            # continueStatement
    | 'return' expression? ';'                                                  # returnStatement
    | ';'                                                                       # emptyStatement
    ;

localList     : modifier* type local (',' local)*;
local         : IDENTIFIER ('=' expression)?;
expressions   : expression (',' expression)*;
switchSection : ('case' expression | 'default') ':' statement*;

// Expressions, from the tightest binding to the loosest

expression
    : primary                                                           # primaryExpression
    | expression '->' selector                                          # memberAccess
    | expression arguments delivery?                                    # call
    | expression '[' expression ']'                                     # index
    | expression operator=('++' | '--')                                 # postfix
    | operator=('++' | '--' | '+' | '-' | '!' | '~') expression         # prefix
    | expression operator=('*' | '/' | '%') expression                  # binary
    | expression operator=('+' | '-') expression                        # binary
    | expression operator=('<<' | '>>') expression                      # binary
    | expression operator=('<' | '<=' | '>' | '>=') expression          # binary
    | expression operator=('==' | '!=') expression                      # binary
    | expression operator='&' expression                                # binary
    | expression operator='^' expression                                # binary
    | expression operator='|' expression                                # binary
    | expression operator='&&' expression                               # binary
    | expression operator='||' expression                               # binary
    | <assoc=right> expression '?' expression ':' expression            # conditional
    | <assoc=right> expression operator=('=' | COMPOUND_ASSIGN) expression # assignment
    ;

primary
    : IDENTIFIER                                                        # identifier
    | '&' IDENTIFIER                                                    # nameOf
    | (INTEGER_LITERAL | DOUBLE_LITERAL | CHAR_LITERAL)                 # number
    | text                                                              # textLiteral
    | ('true' | 'false' | 'null' | 'everything' | 'nothing' | 'this' | 'sender') # keyword
    | '{' (expressions ','?)? '}'                                       # arrayLiteral
    | '(' expression ')'                                                # parenthesized
    | 'new' (selector | 'object') arguments delivery?                   # creation
    | 'static' '->' selector                                            # staticAccess
    | 'assigned' '(' IDENTIFIER ')'                                     # assignedTest
    ;

text     : STRING_LITERAL | VERBATIM_LITERAL;
selector : IDENTIFIER | '(' expression ')';

// A safe call's "parameter = value" has the form of an assignment. Only the name being called
// tells which is meant.
arguments : '(' (argument (',' argument)*)? ')';
argument  : 'ret'? expression;

delivery : ('message' | 'end' | 'nextturn' | 'nextend') | ('timed' | 'callend') expression;
