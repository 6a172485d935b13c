# shellcheck shell=bash
# Completion of krkalc's commands and options. Source this file from ~/.bashrc or ~/.zshrc.
eval "$(krkalc completion)"
