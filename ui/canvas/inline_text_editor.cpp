#include "ui/canvas/inline_text_editor.h"

#include "engine/design/edit/text_table.h"

namespace t5::ui {

InlineTextEditor::InlineTextEditor(Document& document, const Element& element, const QRect& over,
                                   QWidget* parent)
    : QPlainTextEdit(parent), m_document(document), m_over(over)
{
    const QString source = *element.shape.text();
    const QString language = document.state().language;
    const bool translates = !language.isEmpty() &&
                            language != document.project().languages.front() && !source.isEmpty();
    setPlainText(document.project().translate(source, language));
    setLineWrapMode(NoWrap);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTabChangesFocus(true);
    selectAll();
    fitToText();
    show();
    setFocus();

    document.beginGesture(Tr::tr("Edit text"));
    connect(this, &QPlainTextEdit::textChanged, this, [=, this, id = element.id] {
        fitToText();
        m_document.updateGesture([&](Draft& draft) {
            if (translates)
                setTranslation(draft.project, source, language, toPlainText());
            else
                setElementProperty(draft.project, draft.page, {id}, "text", toPlainText());
        });
    });
    // Saving or undoing ends the gesture, and further typing would go nowhere.
    connect(&document, &Document::changed, this, [this] {
        if (!m_document.inGesture())
            end(true);
    });
}

void InlineTextEditor::fitToText()
{
    constexpr int gap = 4;
    const QSize text = fontMetrics().size(0, toPlainText() + ' ');
    const QRect room = parentWidget()->rect();
    QRect box(m_over.bottomLeft() + QPoint(0, gap),
              (text + QSize(28, 14)).expandedTo({140, 0}).boundedTo(room.size()));
    // Next to the element and not over it, so that the panel's own rendering stays in sight.
    if (box.bottom() > room.bottom())
        box.moveBottom(m_over.top() - gap);
    box.moveTo(std::clamp(box.left(), 0, room.width() - box.width()),
               std::clamp(box.top(), 0, room.height() - box.height()));
    setGeometry(box);
}

void InlineTextEditor::keyPressEvent(QKeyEvent* event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && event->modifiers().testFlag(Qt::ShiftModifier))
        insertPlainText("\n");
    else if (isEnter || event->key() == Qt::Key_Escape)
        end(isEnter);
    else
        QPlainTextEdit::keyPressEvent(event);
}

void InlineTextEditor::focusOutEvent(QFocusEvent* event)
{
    QPlainTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason)
        end(true);
}

void InlineTextEditor::end(bool keep)
{
    if (std::exchange(m_ended, true))
        return;
    if (keep)
        m_document.finishGesture();
    else
        m_document.cancelGesture();
    if (hasFocus())
        parentWidget()->setFocus();
    hide();
    deleteLater();
}

} // namespace t5::ui
