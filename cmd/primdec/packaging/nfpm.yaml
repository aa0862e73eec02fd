# deb.sh lays out the files, and sets the variables.
name: primdec
version: ${DEBIAN_VERSION}
version_schema: none
arch: ${ARCHITECTURE}
maintainer: ${MAINTAINER}
section: math
priority: optional
description: |
  primary decomposition of polynomial ideals
  A command that finds exact and minimal primary decompositions, with the files
  by which Singular, Macaulay2, Sage and SymPy call it.
suggests: [singular-ui, macaulay2, python3-sympy]
contents:
  - {src: "${USR}", dst: /usr, type: tree, expand: true}
scripts:
  preremove: cmd/primdec/packaging/prerm
