#pragma once

#include "engine/t5l/check/set_check.h"

#include <QObject>
#include <QUndoStack>

namespace t5::ui {

/// A T5L set that is being edited. Each edit replaces one file, and the others keep their bytes.
class SetDocument : public QObject {
    Q_OBJECT

public:
    /// `card` is what `set` reads as.
    SetDocument(DwinSet set, t5l::CardRef card);

    [[nodiscard]] const DwinSet& set() const { return m_set; }
    [[nodiscard]] std::vector<t5l::SetProblem> problems() const
    {
        return t5l::findProblems(m_set, m_original, *m_card);
    }
    [[nodiscard]] const t5l::CardRef& card() const { return m_card; }
    /// Of the ICL file in that slot, if there is one.
    [[nodiscard]] t5l::Icl imagesIn(int slot) const
    {
        return m_card->libraries.contains(slot) ? m_card->libraries.at(slot) : t5l::Icl();
    }
    [[nodiscard]] QUndoStack& undoStack() { return m_undoStack; }
    [[nodiscard]] bool isModified() const { return !m_undoStack.isClean(); }

    /// One undo step. The contents must be a file that `Card::read()` takes.
    void put(const QString& title, const QString& name, Bytes contents);

Q_SIGNALS:
    void changed();

private:
    class Swap;

    DwinSet m_set;
    DwinSet m_original = m_set;
    t5l::CardRef m_card;
    QUndoStack m_undoStack;
};

} // namespace t5::ui
