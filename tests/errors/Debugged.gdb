set width 0
break Debugged.kcp:20
run
print dealt
print w
print text
print add
print kind
print marks
print marks[1]
print marks[2]
print health
print *self
print self->rival->label
print blows
print Game.blows
print statics.Game
bt
up
print first
continue
print parts
bt
