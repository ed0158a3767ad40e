t5_add_precompiled(t5_ui_headers LIBRARIES Qt6::Widgets tl::expected HEADERS ${t5_common_headers}
    QAbstractItemView QAction QApplication QBoxLayout QCheckBox QComboBox QDialog QFileDialog
    QFormLayout QHeaderView QInputDialog QLabel QLineEdit QListWidget QMainWindow QMenu QMessageBox
    QMouseEvent QPainter QPlainTextEdit QPushButton QSettings QSpinBox QToolBar QToolButton
    QTreeWidget QUndoStack)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
t5_add_library(t5_ui PRECOMPILED t5_ui_headers ${sources})
t5_optimise_lightly(t5_ui)
t5_add_moc(t5_ui .)
target_link_libraries(t5_ui PUBLIC t5_codegen t5_families Qt6::Widgets
    PRIVATE Qt6::Multimedia Qt6::Svg)

# Each can include the engine, and those before it.
set(allowed engine)
foreach(folder appearance widgets jobs card document canvas properties docks designer editors
        t5uic1 device inspector t5l window)
    t5_limit_includes(t5_ui ui/${folder} ${allowed})
    list(APPEND allowed ui/${folder})
endforeach()

set(resource_folder "${PROJECT_SOURCE_DIR}/resources")
file(GLOB_RECURSE resources CONFIGURE_DEPENDS
    "${resource_folder}/*.svg" "${resource_folder}/*.png" "${resource_folder}/*.t5proj"
    "${resource_folder}/*.hex")
qt_add_resources(t5_ui ui_resources PREFIX / BASE "${resource_folder}" FILES ${resources})
