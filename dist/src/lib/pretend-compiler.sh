#!/bin/sh
# Stands in for the C++ compiler while the launcher records which classes a run loads. Its last
# argument is the output, which becomes a program that does nothing.
for output; do :; done
echo '#!/bin/sh' >"$output"
chmod +x "$output"
