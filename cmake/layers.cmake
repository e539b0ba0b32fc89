# certidraw_unite(TARGET SOURCE...): compiles each folder as one unit, so that the standard headers are read
# once a folder and not once a file. Names local to a file must therefore be unique in its folder.
function(certidraw_unite target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(source ${ARGN})
    get_filename_component(folder ${source} DIRECTORY)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
    string(REPLACE / _ folder ${folder})
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
endfunction()

# certidraw_sources(VARIABLE FOLDER...): every source below the folders, except tests and programs.
function(certidraw_sources variable)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  list(FILTER sources EXCLUDE REGEX "_(test|main)\\.cpp$")
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# certidraw_layer(FOLDER LIBRARY...): the library certidraw_FOLDER, with FOLDER as its include root.
function(certidraw_layer folder)
  certidraw_sources(sources ${folder})
  add_library(certidraw_${folder} STATIC ${sources})
  target_include_directories(certidraw_${folder} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/${folder}>)
  target_link_libraries(certidraw_${folder} PUBLIC ${ARGN})
  certidraw_unite(certidraw_${folder} ${sources})
endfunction()

# certidraw_use_cgal(TARGET): the target's sources include CGAL, whose interval filters switch the rounding mode.
# The compiler must not fold that away.
function(certidraw_use_cgal target)
  find_path(CGAL_HEADERS CGAL/version.h REQUIRED)
  target_include_directories(${target} SYSTEM PRIVATE ${CGAL_HEADERS})
  target_compile_options(${target} PRIVATE -frounding-math)
  target_compile_definitions(${target} PRIVATE CGAL_NDEBUG CGAL_USE_GMPXX CGAL_DO_NOT_USE_BOOST_MP)
endfunction()

# certidraw_interface(NAME FOLDER API LIBRARY...): certidraw::NAME, which links the layer FOLDER and shows of it
# only the headers in API/certidraw.
function(certidraw_interface name folder api)
  set(headers $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/${api}>)
  target_include_directories(certidraw_${folder} PUBLIC ${headers})
  add_library(certidraw_${folder}_api INTERFACE)
  add_library(certidraw::${name} ALIAS certidraw_${folder}_api)
  set_target_properties(certidraw_${folder}_api PROPERTIES EXPORT_NAME ${name})
  target_compile_features(certidraw_${folder}_api INTERFACE cxx_std_20)
  target_include_directories(certidraw_${folder}_api INTERFACE ${headers} $<INSTALL_INTERFACE:include>)
  target_link_libraries(certidraw_${folder}_api INTERFACE $<LINK_ONLY:certidraw_${folder}> ${ARGN})
endfunction()
