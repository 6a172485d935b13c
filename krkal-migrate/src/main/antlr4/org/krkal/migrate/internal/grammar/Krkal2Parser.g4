/**
 * The grammar of Krkal C 2.0, after preprocessing.
 *
 * The old compiler let many semicolons go. Between declarations none is missed here; after an
 * expression, the tree builder decides, which makes for a better message.
 */
parser grammar Krkal2Parser;

options { tokenVocab = Krkal2Lexer; }

script : (declaration | ';')* EOF;

// Declarations

declaration
    : NAME_KIND declaredName (',' declaredName)* ';'                    # names
    | 'depend' chain                                                    # dependency
    | 'depends' '{' (chain | ';' | ',')* '}'                            # dependency
    | 'object' path 'inherit'? '{' (member | ';')* '}'                  # objectBlock
    | 'remove' STRING_LITERAL (','? STRING_LITERAL)?                    # removal
    | 'modify' STRING_LITERAL (member | ';')* 'endmodify'               # modification
    | 'inherit' STRING_LITERAL                                          # lateInherit
    | struct                                                            # globalStruct
    | variables ';'?                                                    # globals
    ;

declaredName : path ('returns' type stars+='*'*)?;
chain        : nameSet (arrows+=('<<' | '>>') nameSet)+;
nameSet      : path | '{' (path (',' path)* ','?)? '}';

path : local='::'? part ('::' part)*;
part : word ('@' STRING_LITERAL)?;

// These keywords mean something only where no name can stand.
word
    : IDENTIFIER | LIFE_CYCLE | GROUP_KIND | 'end' | 'message' | 'remove' | 'modify' | 'returns'
    ;

member
    : tags                                                              # objectTags
    | modifier* struct                                                  # localStruct
    | modifier* GROUP_KIND modifier* (word modifier*)? tags?
      '{' (variables | ';')* '}'                                        # group
    | modifier* 'scripted' modifier* word modifier*
      LIFE_CYCLE path ('(' expression? ')')? tags?                      # scripted
    | (type | modifier*) LIFE_CYCLE modifier* signature                 # lifeCycleMethod
    | type stars+='*'* modifier* path signature                         # method
    | variables ';'?                                                    # attributes
    ;

struct     : 'struct' IDENTIFIER '{' (variables | ';')* '}';
signature  : '(' (parameter (',' parameter)* | BASIC_TYPE)? ')' INTEGER_LITERAL? (block | ';');
parameter  : type declarator;
variables  : type declarator (',' declarator)*;
declarator : stars+='*'* modifier* path dimension* ('=' value)? tags?;
dimension  : '[' expression? ']';

type     : modifier* (BASIC_TYPE | 'string' dimension? | 'struct'? path) modifier*;
modifier : 'inherit' | 'decl' | 'direct' | 'safe' | RET;

tags : 'edit' '{' (tag | ',' | ';')* '}';
tag
    : {_input.LT(1).getText().equals("EditType")}? IDENTIFIER '=' editType ('|' editType)*
    | IDENTIFIER ('='? relation=('<' | '<=' | '>' | '>=') value | '=' value)?
    ;
editType : IDENTIFIER | BASIC_TYPE | 'string' | 'object';
value    : expression | '{' (value (',' value)* ','?)? '}';

// Statements

block : '{' statement* '}';

statement
    : block                                                             # blockStatement
    | 'if' '(' sequence ')' then=statement ('else' otherwise=statement)? # ifStatement
    | 'while' '(' sequence ')' statement                                # whileStatement
    | 'do' statement 'while' '(' sequence ')' ';'?                      # doStatement
    | 'for' '(' (localList | first=sequence)? ';' test=sequence? ';' step=sequence? ')' statement # forStatement
    | 'switch' '(' sequence ')' '{' section* '}'                        # switchStatement
    | 'with' '(' STRING_LITERAL ')' statement                           # withStatement
    | keyword=('break' | 'continue') ';'                                # jumpStatement
    | 'return' sequence? ';'                                            # returnStatement
    | 'delete' ('[' ']')? expression ';'?                               # deleteStatement
    | localList ';'                                                     # localsStatement
    | sequence ';'?                                                     # expressionStatement
    | ';'                                                               # emptyStatement
    ;

// `Lamp::x = 1` assigns; it does not declare a `::x` of the type Lamp.
localList : {_input.LA(_input.LA(2) == AT ? 4 : 2) != SCOPE}? variables;

section : ('case' expression | 'default') colon=':' statement*;

// Expressions, from the tightest binding to the loosest

sequence : expression (',' expression)*;

expression
    : postfix                                                           # operand
    | 'new' 'vartype' postfix                                           # creationByName
    | 'new' type stars+='*'* (dimension | '(' ')')?                     # creation
    | operator=('++' | '--' | '+' | '-' | '!' | '~' | '*' | '&') expression # prefix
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
    | <assoc=right> expression '?' sequence ':' expression              # conditional
    | <assoc=right> expression operator=('=' | COMPOUND_ASSIGN) expression # assignment
    ;

postfix
    : postfix operator=('->' | '.') path call?                          # access
    | postfix '[' sequence ']'                                          # index
    | postfix operator=('++' | '--')                                    # increment
    | path call?                                                        # reference
    | token=(INTEGER_LITERAL | DOUBLE_LITERAL | CHAR_LITERAL | NULL | 'this' | 'sender') # atom
    | STRING_LITERAL+                                                   # text
    | '(' sequence ')'                                                  # parenthesized
    | 'typeof' '(' sequence ')'                                         # typeOf
    | 'assigned' '(' path ')'                                           # assignedTest
    ;

call     : '(' (argument (',' argument)*)? ')' delivery?;
argument : (RET? label=path ':')? RET? expression;
delivery
    : kind=('message' | 'end' | 'nextturn' | 'nextend')
    | kind=('timed' | 'callend') expression
    ;
