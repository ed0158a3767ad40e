#include "ui/t5l/set_document.h"

#include "engine/t5l/formats/file_kinds.h"

namespace t5::ui {

class SetDocument::Swap : public QUndoCommand {
public:
    Swap(SetDocument& document, const QString& title, QString name, Bytes contents)
        : QUndoCommand(title), m_document(document), m_name(std::move(name)),
          m_other(std::move(contents))
    {
    }

    void undo() override { redo(); }

    void redo() override
    {
        DwinSet& set = m_document.m_set;
        const auto file = std::ranges::find(set.files, m_name, &SetFile::name);
        std::optional<Bytes> next = std::exchange(
            m_other, file != set.files.end() ? std::optional(file->contents) : std::nullopt);
        if (next)
            t5l::putFile(set, m_name, std::move(*next));
        else
            set.files.erase(file);
        // Another slot for the power-on values can make a font of their file, which may not read.
        m_document.m_card = t5l::Card::read(set).value_or(m_document.m_card);
        Q_EMIT m_document.changed();
    }

private:
    SetDocument& m_document;
    QString m_name;
    /// Nothing while the other state is that there is no such file.
    std::optional<Bytes> m_other;
};

SetDocument::SetDocument(DwinSet set, t5l::CardRef card)
    : m_set(std::move(set)), m_card(std::move(card))
{
    constexpr int mostSteps = 100;
    m_undoStack.setUndoLimit(mostSteps);
}

void SetDocument::put(const QString& title, const QString& name, Bytes contents)
{
    if (std::ranges::find(m_set.files, SetFile{name, contents}) == m_set.files.end())
        m_undoStack.push(new Swap(*this, title, name, std::move(contents)));
}

} // namespace t5::ui
