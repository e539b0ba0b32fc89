#pragma once

/// Declares a function of namespace certidraw that has the type `Type`, and gives its address. A registry's
/// line uses it, so that a new entry is one file that defines the function, and that one line.
#define CERTIDRAW_FUNCTION(Type, name) \
  [] {                                 \
    extern Type name;                  \
    return &(name);                    \
  }()
