#pragma once

#include "engine/assets/icon_library.h"
#include "engine/project/edit/icon_edits.h"
#include "ui/document/document.h"

class QWidget;

namespace t5::ui {

/// What the icon editor does to some slots of one library, with the questions that belong to it.
/// Each is one undo step. Those that return numbers give the slots to select afterwards.
struct IconCommands {
    Document& document;
    QWidget* parent;
    /// May be one past the last, which is then made.
    qsizetype library;
    IconNumbers selected;

    using Placed = std::optional<IconNumbers>;

    /// The selected slots that have an icon.
    [[nodiscard]] QList<IconAsset> icons() const;
    /// The library as it was built.
    [[nodiscard]] IconLibrary built() const;

    [[nodiscard]] Placed put(QStringList paths, int first, Taken taken) const;
    /// Each file goes to the slot that its name starts with.
    [[nodiscard]] Placed putByNumber(const QStringList& paths) const;
    [[nodiscard]] Placed moveTo(IconSlot to) const;
    [[nodiscard]] std::optional<IconSlot> askWhereTo() const;
    void remove() const;

    /// Writes the JPEGs that the panel gets, and returns their paths.
    [[nodiscard]] Result<QStringList> extractTo(const QString& folder) const;
    void extract() const;

    /// Asks for an ICO file, and adds it as a library of its own. Says whether it did.
    [[nodiscard]] bool addLibraryFile() const;
    void removeLibrary() const;
};

} // namespace t5::ui
