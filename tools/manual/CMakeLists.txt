add_executable(percseries_write_manual)
percseries_sources(write_manual SOURCES bash_completion.cpp main.cpp man_page.cpp
    PRIVATE percseries_commands)
percseries_cold_code(write_manual)

set(pages "${PROJECT_BINARY_DIR}/percseries.1" "${PROJECT_BINARY_DIR}/percseries.bash")
add_custom_command(OUTPUT ${pages} COMMAND percseries_write_manual ${pages}
    DEPENDS percseries_write_manual COMMENT "Writing the man page and the completion" VERBATIM)
add_custom_target(percseries_manual ALL DEPENDS ${pages})
