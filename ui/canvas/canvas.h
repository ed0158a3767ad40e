#pragma once

#include "ui/canvas/canvas_tool.h"
#include "ui/canvas/panel_feed.h"
#include "ui/jobs/deferred.h"
#include "ui/widgets/zoom_area.h"

namespace t5::ui {

/// Shows the emulated panel, and passes input to the current tool. It never draws an element
/// itself: the panel's pixels come from the bytes that a real panel would get.
class Canvas : public ZoomArea {
    Q_OBJECT

public:
    explicit Canvas(Document& document, QWidget* parent = nullptr);
    ~Canvas() override;
    Q_DISABLE_COPY_MOVE(Canvas)

    [[nodiscard]] PanelFeed& feed() { return m_feed; }
    [[nodiscard]] const CanvasOptions& options() const { return m_options; }
    void setOptions(const CanvasOptions& options);

    void setPlaying(bool playing);
    /// The next click on the panel gives its colour to `picked`.
    void pickColor(std::function<void(Color)> picked);

Q_SIGNALS:
    void playingChanged(bool playing);
    /// Nothing when the pointer has left.
    void pointerMoved(std::optional<t5::Point> pixel);
    /// What is under the pointer has been selected by then.
    void menuRequested(QPoint globalPosition);

    /// The user wants to edit the contents of the selected element, which is no text.
    void editorRequested();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void useSelectTool();
    void open(ElementId element);
    void measure();
    void paintAids(QPainter& painter) const;
    /// Holds on to the tool meanwhile, since it may have itself replaced.
    void withTool(const std::function<void(CanvasTool&)>& use);

    Document& m_document;
    CanvasOptions m_options;
    ToolContext m_context;
    PanelFeed m_feed;
    std::shared_ptr<CanvasTool> m_tool;
    bool m_playing = false;
    /// The boxes of elements that are partly off the screen, or have no image to show.
    std::vector<Rect> m_ghosts;
    Deferred m_measure;
};

} // namespace t5::ui
