#pragma once

#include "ui/device/connection.h"
#include "ui/document/analysis.h"

#include <QMainWindow>

class QStackedWidget;
class QTabWidget;

namespace t5 {
struct NamedCapture;
} // namespace t5

namespace t5::ui {

class Banner;
class Canvas;
class DockLayout;
class ElementActions;
class FileActions;
class ImagePanel;
class LayerPanel;
class PagePanel;
class ProblemPanel;
class PropertyPanel;
class InspectorWindow;
class PanelControl;
class TextPanel;
class ViewActions;
class WelcomePage;
class Workspaces;

/// The studio's window. It only puts the parts together and connects them.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    /// Opens the project, if there is one, after offering any work that a killed studio left.
    void start(const QString& path);

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] Canvas& canvas() { return *m_canvas; }

    /// Shows it, and makes it if this is the first time.
    InspectorWindow& inspector();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildCentre();
    void buildDocks();
    void buildMenus();
    void buildToolBar();
    void buildStatusBar();
    void addProjectMenu();
    void addViewMenu();
    void addPanelMenu();
    void showWelcome(bool shown);
    [[nodiscard]] bool isT5l() const { return m_document.project().panel.isT5l(); }
    void followFamily();
    void showTitle();
    void takeScreen(const NamedCapture& capture);

    Document m_document;
    Analysis m_analysis{m_document};
    Connection m_connection;
    InspectorWindow* m_inspector = nullptr;
    bool m_hasProject = false;

    QStackedWidget* m_pages = nullptr;
    WelcomePage* m_welcome = nullptr;
    Workspaces* m_workspaces = nullptr;
    QToolBar* m_tabBar = nullptr;
    Banner* m_banner = nullptr;
    Canvas* m_canvas = nullptr;
    PagePanel* m_screens = nullptr;
    QTabWidget* m_palettes = nullptr;
    LayerPanel* m_layers = nullptr;
    PropertyPanel* m_properties = nullptr;
    ImagePanel* m_images = nullptr;
    ProblemPanel* m_problems = nullptr;
    TextPanel* m_texts = nullptr;
    QToolBar* m_toolBar = nullptr;
    QAction* m_designerTools = nullptr;
    QWidget* m_readout = nullptr;
    QList<QAction*> m_history;
    QMenu* m_editMenu = nullptr;
    /// What makes sense only in the designer.
    QList<QMenu*> m_designerMenus;

    std::unique_ptr<DockLayout> m_docks;
    std::unique_ptr<FileActions> m_files;
    std::unique_ptr<ElementActions> m_elements;
    std::unique_ptr<ViewActions> m_view;
    std::unique_ptr<PanelControl> m_panel;
};

} // namespace t5::ui
