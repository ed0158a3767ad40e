# Each library may use only those above it.
add_subdirectory(core)
add_subdirectory(protocol)
add_subdirectory(support)
add_subdirectory(assets)
add_subdirectory(emulator)
add_subdirectory(project)
add_subdirectory(bundle)
add_subdirectory(link)
