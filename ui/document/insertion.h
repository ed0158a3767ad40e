#pragma once

// Putting new things into the project, each as one undo step.

#include "ui/document/document.h"

class QMimeData;
class QWidget;

namespace t5::ui {

/// Where the middle of a new element goes. Without one, it goes to a free spot in the middle.
using DropPoint = std::optional<Point>;

/// Asks for image files if the kind needs one and the project has none.
void insertShape(Document& document, std::string_view key, DropPoint at, QWidget* parent);
/// An icon, a picture or a component.
void insertItem(Document& document, const Item& item, DropPoint at);

/// Adds image files to the project as icons or pictures, or as whichever suits each. With `at`,
/// they are placed there too. Files that cannot be read are reported, and the others added.
void importImages(Document& document, const QStringList& paths, std::optional<Target> as,
                  DropPoint at, QWidget* parent);
/// The files as the project's store knows them. Unless they are to be pictures, an animation gives
/// its frames. Those that cannot be read are reported.
[[nodiscard]] QStringList takeIntoStore(Document& document, const QStringList& paths,
                                        std::optional<Target> as, QWidget* parent);

/// Asks for another file for an icon or a picture, which keeps its name and its place on the card.
void replaceImage(Document& document, const Item& image, QWidget* parent);

[[nodiscard]] QStringList chooseImageFiles(QWidget* parent, const QString& title);
[[nodiscard]] QString chooseImageFile(QWidget* parent, const QString& title);

/// What the palette and the image list drag, and the canvas takes.
[[nodiscard]] QMimeData* shapeMimeData(std::string_view key);
[[nodiscard]] QMimeData* itemMimeData(const Item& item);
[[nodiscard]] QStringList localFilesIn(const QMimeData& data);
/// A project, a set, a recording, or a file of the panel's own that is not a picture.
[[nodiscard]] bool opensOnItsOwn(const QString& path);
[[nodiscard]] bool canInsert(const QMimeData& data);
/// Reads the data now, and gives what inserts it. That may open dialogs, which must wait until the
/// drop is over.
[[nodiscard]] std::function<void()> insertionOf(const QMimeData& data, Document& document, Point at,
                                                QWidget* parent);

} // namespace t5::ui
