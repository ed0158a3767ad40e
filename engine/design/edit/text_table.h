#pragma once

// A project's texts and their translations. The text in the elements is its own key.

#include "engine/design/model/project.h"
#include "engine/text/text_decoding.h"

namespace t5 {

/// Every text that the screens and components show, once, in the order of the pages.
[[nodiscard]] QStringList shownTexts(const Project& project);
/// Those, then the texts that are no longer shown but still have a translation.
[[nodiscard]] QStringList tableTexts(const Project& project);

/// An empty translation removes it.
void setTranslation(Project& project, const QString& text, const QString& language,
                    const QString& translation);
void renameLanguage(Project& project, const QString& from, const QString& to);
void removeLanguage(Project& project, const QString& language);

/// A column for each language, with their names in the first row.
[[nodiscard]] Bytes exportTextTable(const Project& project);

/// Takes the translations from a CSV file, and adds languages that are new. An empty cell changes
/// nothing. On failure the project is as it was; on success there may be warnings.
[[nodiscard]] Result<Diagnostics> importTextTable(Project& project, const QString& path,
                                                  std::optional<CodePage> legacy = {});

} // namespace t5
