#pragma once

#include "ui/document/document.h"
#include "ui/properties/subject.h"

class QWidget;

namespace t5::ui {

/// Its firmware and its look. Choosing a firmware fits the images to it.
[[nodiscard]] Subject themeSubject(const Project& project, const ImageStore& images);

/// All the words in the firmware's images, with the cursor on `first` if that is given.
void editCaptions(Document& document, const QString& first, QWidget* parent);

/// Asks for a name, a firmware and a look to start from. Nothing if the user cancels.
[[nodiscard]] std::optional<Project> askForNewTheme(QWidget* parent);

} // namespace t5::ui
