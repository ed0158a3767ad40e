#include "ui/canvas/canvas.h"

#include "engine/design/check/model_check.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5l/elements/control_shape.h"
#include "engine/t5uic1/compile/drawing.h"
#include "ui/canvas/eyedropper_tool.h"
#include "ui/canvas/inline_text_editor.h"
#include "ui/canvas/play_tool.h"
#include "ui/canvas/select_tool.h"
#include "ui/document/insertion.h"
#include "ui/widgets/overlay.h"

#include <QMouseEvent>
#include <QPainter>

namespace t5::ui {
namespace {

Pointer pointerOf(const QSinglePointEvent& event)
{
    return {event.position(), event.modifiers()};
}

} // namespace

Canvas::Canvas(Document& document, QWidget* parent)
    : ZoomArea(parent), m_document(document), m_context{document, view(), m_options},
      m_feed(document), m_measure([this] { measure(); })
{
    setAccessibleName(Tr::tr("Canvas"));
    setFocusPolicy(Qt::StrongFocus);
    setAcceptDrops(true);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    useSelectTool();
    measure();

    m_measure.follow(&document, &Document::changed);
    connect(&m_feed, &PanelFeed::updated, viewport(), qOverload<>(&QWidget::update));
    connect(&document, &Document::selectionChanged, this, [this] {
        // While it has the focus, the user is pointing at what they select.
        if (!hasFocus())
            ensureVisible(m_document.scene().boundsOf(m_document.selectedElements()));
        viewport()->update();
    });
    connect(&document, &Document::aboutToReset, this, [this] {
        setPlaying(false);
        useSelectTool();
    });
    connect(&document, &Document::wasReset, this, [this] {
        measure();
        zoomToFit();
    });
}

Canvas::~Canvas()
{
    // A tool puts the document right as it goes, which must not call back into a dying canvas.
    m_document.disconnect(this);
    m_tool.reset();
}

void Canvas::setOptions(const CanvasOptions& options)
{
    m_options = options;
    viewport()->update();
}

void Canvas::useSelectTool()
{
    m_tool = std::make_shared<SelectTool>(m_context, [this](ElementId element) { open(element); });
    viewport()->unsetCursor();
}

void Canvas::setPlaying(bool playing)
{
    if (std::exchange(m_playing, playing) == playing)
        return;
    useSelectTool();
    if (playing)
        m_tool = std::make_shared<PlayTool>(m_context, [this] { setPlaying(false); });
    m_feed.setPlaying(playing);
    setFocus();
    Q_EMIT playingChanged(playing);
}

void Canvas::pickColor(std::function<void(Color)> picked)
{
    setPlaying(false);
    m_tool = std::make_shared<EyedropperTool>(
        view(), [this, picked = std::move(picked)](std::optional<Point> pixel) {
            useSelectTool();
            if (pixel && m_feed.image().valid(pixel->x, pixel->y))
                picked(toColor(m_feed.image().pixelColor(pixel->x, pixel->y)));
        });
    viewport()->setCursor(Qt::CrossCursor);
    setFocus();
}

void Canvas::open(ElementId element)
{
    const Element* found = findElement(m_document.page().elements, element);
    if (found == nullptr || found->shape.text() == nullptr)
        Q_EMIT editorRequested();
    else
        new InlineTextEditor(m_document, Element(*found),
                             view().toView(found->shape.bounds(m_document.scene())).toRect(),
                             viewport());
}

void Canvas::measure()
{
    if (m_document.inGesture())
        return;
    const Scene scene = m_document.scene();
    ElementIds drawn;
    for (const DrawItem& item : drawPage(m_document.page(), scene).items)
        drawn.insert(item.element);

    Rect extent;
    m_ghosts.clear();
    for (const Element& element : m_document.page().elements) {
        const Rect bounds = element.shape.bounds(scene);
        extent = extent.united(bounds);
        const bool drawsNothing = childrenOf(element) == nullptr && !drawn.contains(element.id);
        if (scene.shows(element) && (drawsNothing || !scene.screen().contains(bounds)))
            m_ghosts.push_back(bounds);
    }
    letFitShrink(m_document.project().panel.isT5l());
    setContent(scene.screen().size(), extent);
}

void Canvas::paintEvent(QPaintEvent* /*event*/)
{
    followPixelRatio();
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), palette().dark());
    const QRectF screen = view().toView(Rect::at({}, toSize(m_feed.image().size())));
    painter.fillRect(screen.adjusted(-1, -1, 1, 1),
                     m_playing ? palette().highlight() : palette().mid());
    painter.setRenderHint(QPainter::SmoothPixmapTransform, view().shrink < 1);
    painter.drawImage(screen, m_feed.image());
    if (m_playing)
        return;
    paintAids(painter);
    m_tool->paint(painter);
    if (m_options.rulers)
        overlay::rulers(painter, view(), m_document.scene().boundsOf(m_document.selectedElements()),
                        palette());
}

void Canvas::paintAids(QPainter& painter) const
{
    constexpr double leastGridSpacing = 6;
    const Rect screen = m_document.scene().screen();
    if (m_options.pixelGrid && view().scale() >= leastGridSpacing)
        overlay::grid(painter, view(), screen, 1);
    if (m_options.snap.toGrid && m_options.snap.gridSize * view().scale() >= leastGridSpacing)
        overlay::grid(painter, view(), screen, m_options.snap.gridSize);
    for (const Guide& guide : m_options.guides ? m_document.page().guides : QList<Guide>())
        overlay::guide(painter, view(), guide.vertical, guide.position);
    if (const Scene scene = m_document.scene(); m_options.guides && scene.project().panel.isT5l()) {
        forEachShown(m_document.page().elements, scene, {}, [&](const Element& element, ElementId) {
            if (const auto* control = element.shape.as<t5l::ControlShape>())
                overlay::outline(painter, view().toView(control->bounds(scene)),
                                 control->kind->isTouch ? overlay::Outline::Touch
                                                        : overlay::Outline::Display);
        });
    }
    if (!m_document.inGesture()) {
        for (const Rect ghost : m_ghosts)
            overlay::outline(painter, view().toView(ghost), overlay::Outline::Ghost);
    }
}

void Canvas::withTool(const std::function<void(CanvasTool&)>& use)
{
    use(*std::shared_ptr(m_tool));
    viewport()->update();
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    ZoomArea::mousePressEvent(event);
    if (!isPanning() && event->button() == Qt::LeftButton)
        withTool([&](CanvasTool& tool) { tool.press(pointerOf(*event)); });
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    ZoomArea::mouseMoveEvent(event);
    if (!isPanning()) {
        withTool([&](CanvasTool& tool) { tool.move(pointerOf(*event)); });
        if (event->buttons() == Qt::NoButton)
            viewport()->setCursor(m_tool->cursorAt(pointerOf(*event)));
    }
    Q_EMIT pointerMoved(view().pixelAt(event->position()));
}

void Canvas::mouseReleaseEvent(QMouseEvent* event)
{
    ZoomArea::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton)
        withTool([&](CanvasTool& tool) { tool.release(pointerOf(*event)); });
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    ZoomArea::mousePressEvent(event);
    if (!isPanning() && event->button() == Qt::LeftButton)
        withTool([&](CanvasTool& tool) { tool.doubleClick(pointerOf(*event)); });
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    if (m_playing && event->modifiers() == Qt::NoModifier)
        withTool([&](CanvasTool& tool) { tool.wheel(takeWheelClicks(*event)); });
    else
        ZoomArea::wheelEvent(event);
}

void Canvas::keyPressEvent(QKeyEvent* event)
{
    bool taken = false;
    withTool([&](CanvasTool& tool) { taken = tool.keyPress(*event); });
    if (!taken)
        ZoomArea::keyPressEvent(event);
}

void Canvas::contextMenuEvent(QContextMenuEvent* event)
{
    if (m_playing || m_document.inGesture())
        return;
    if (event->reason() == QContextMenuEvent::Mouse) {
        const auto target = elementAt(m_context, {event->pos(), event->modifiers()});
        if (!target || !m_document.selection().elements.contains(*target))
            m_document.select({target ? ElementIds{*target} : ElementIds()});
    }
    Q_EMIT menuRequested(event->globalPos());
}

void Canvas::dragEnterEvent(QDragEnterEvent* event)
{
    dragMoveEvent(event);
}

void Canvas::dragMoveEvent(QDragMoveEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(!m_playing && canInsert(*event->mimeData()));
}

void Canvas::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    setFocus();
    QTimer::singleShot(
        0, this,
        insertionOf(*event->mimeData(), m_document, view().pixelAt(event->position()), this));
}

bool Canvas::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::Leave && m_tool) {
        withTool([](CanvasTool& tool) { tool.leave(); });
        Q_EMIT pointerMoved(std::nullopt);
    }
    return ZoomArea::viewportEvent(event);
}

} // namespace t5::ui
