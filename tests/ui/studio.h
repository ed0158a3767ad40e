#pragma once

#include "tests/support/projects.h"
#include "ui/canvas/canvas.h"
#include "ui/window/main_window.h"

#include <QTest>

#include <deque>

class QAbstractItemView;

namespace t5::test {

/// The real window, driven by mouse and key events, with a script for the dialogs that it opens.
class Studio : public testing::Test {
protected:
    Studio();
    ~Studio() override;
    Q_DISABLE_COPY_MOVE(Studio)

    /// Saves the design, opens it, and zooms to 2x.
    QString open(Design design);
    /// Lets the docks catch up.
    static void settle(int milliseconds = 0);

    ui::Document& document() { return window.document(); }
    ui::Canvas& canvas() { return window.canvas(); }
    const ElementList& elements() { return document().page().elements; }
    Rect boundsOf(qsizetype index) { return elements().at(index).shape.bounds(document().scene()); }
    int undoSteps() { return document().undoStack().index(); }
    Color pixel(Point p);

    // On the canvas, in the panel's pixels.
    QPoint at(Point p);
    void click(Point p, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(Point p);
    void drag(Point from, Point to, Qt::KeyboardModifiers modifiers = {});
    /// In the widget's own coordinates. The button stays down unless `release`.
    void dragInView(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {},
                    bool release = true, Qt::MouseButton button = Qt::LeftButton);
    static void dragIn(QWidget* widget, QPoint from, QPoint to);
    void wheel(Point p, int clicks, Qt::KeyboardModifiers modifiers = {});
    void drop(QWidget* target, QPoint position, const QMimeData& data);

    // To whichever widget has the focus.
    void key(QKeyCombination combination);
    void type(const QString& text);

    /// A visible widget, by its accessible name or its object name.
    template <class Widget = QWidget>
    Widget* find(const QString& name, const QWidget* within = nullptr)
    {
        return dynamic_cast<Widget*>(findWidget(name, within != nullptr ? *within : *front));
    }
    /// Clicks the row of that list that shows this text.
    void clickRow(const QString& list, const QString& text, int column = 0);
    /// Triggers the menu entry or the button with this text.
    void choose(const QString& text);
    /// Types over the property's editor and presses Enter.
    void setField(const QString& name, const QString& text);
    /// A button or a check box.
    void press(const QString& name);
    /// The entry of a combo box that has this text.
    void pick(const QString& name, const QString& text);
    /// Of a label.
    QString textOf(const QString& name);
    QString bannerText();

    // The next dialogs, in their order.
    void onDialog(std::function<void(QWidget&)> handler) { m_script.push_back(std::move(handler)); }
    void answerFileDialog(const QString& path);
    void answerInput(const QString& text);
    void answerMessage(const QString& expectedText, const QString& button = "OK");
    bool dialogsAreDone() const { return m_script.empty(); }

    Scratch scratch;
    ui::MainWindow window;
    /// The window that keys go to, and that widgets and actions are looked for in.
    QWidget* front = &window;

private:
    static QWidget* findWidget(const QString& name, const QWidget& within);
    QWidget* focusedWidget();
    void handleDialog();

    std::deque<std::function<void(QWidget&)>> m_script;
    QTimer m_dialogWatch;
};

} // namespace t5::test
