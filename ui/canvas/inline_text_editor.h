#pragma once

#include "ui/document/document.h"

#include <QPlainTextEdit>

namespace t5::ui {

/// Edits an element's text on the canvas, as one undo step, and then deletes itself.
///
/// Enter finishes, Shift+Enter starts a new line, and Escape cancels. While another language is
/// previewed, it edits the translation.
class InlineTextEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    /// `over` is the element's box in `parent`.
    InlineTextEditor(Document& document, const Element& element, const QRect& over,
                     QWidget* parent);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void fitToText();
    void end(bool keep);

    Document& m_document;
    QRect m_over;
    bool m_ended = false;
};

} // namespace t5::ui
