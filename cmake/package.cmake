# `cmake --install`, and the .deb.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS certidraw)
add_custom_command(OUTPUT certidraw.1.gz completion.bash
  COMMAND certidraw --manual-page > certidraw.1
  COMMAND gzip -9nf certidraw.1
  COMMAND certidraw --bash-completion > completion.bash
  DEPENDS certidraw)
add_custom_target(manual ALL DEPENDS certidraw.1.gz completion.bash)
install(FILES ${PROJECT_BINARY_DIR}/certidraw.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/completion.bash RENAME certidraw
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md CHANGELOG.md CONTRIBUTING.md CITATION.cff LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)
# The command looks for the adapters beside itself, and in ../share.
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/properties/layouts/adapters ${PROJECT_BINARY_DIR}/layouts SYMBOLIC)
install(DIRECTORY properties/layouts/adapters/ DESTINATION share/certidraw/layouts PATTERN __pycache__ EXCLUDE)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/certidraw)
install(DIRECTORY verifier/api/certidraw src/api/certidraw properties/api/certidraw DESTINATION include)
install(TARGETS certidraw_core certidraw_core_api EXPORT core)
install(TARGETS certidraw_verifier certidraw_verifier_api EXPORT verifier)
install(TARGETS certidraw_src certidraw_src_api EXPORT drawers)
install(TARGETS certidraw_properties certidraw_properties_api EXPORT testing)
install(EXPORT core NAMESPACE certidraw:: DESTINATION ${package_folder})
install(EXPORT verifier NAMESPACE certidraw:: DESTINATION ${package_folder})
install(EXPORT drawers NAMESPACE certidraw:: DESTINATION ${package_folder})
install(EXPORT testing NAMESPACE certidraw:: DESTINATION ${package_folder})
write_basic_package_version_file(certidraw-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/certidraw-config.cmake cmake/libraries.cmake ${PROJECT_BINARY_DIR}/certidraw-config-version.cmake
  DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The certidraw authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The libraries are static, so a program that links them needs these.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, libfmt-dev, libgmp-dev, libmpfr-dev, libmpfi-dev, libcadical-dev, \
libplanarity-dev, libnauty2-dev, libutf8proc-dev, libpugixml-dev, zlib1g-dev, libgraphviz-dev, libcairo2-dev")
include(CPack)
