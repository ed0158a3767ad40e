#pragma once

#include "engine/files/file_transaction.h"

// A file that a job overwrites may be someone's work, so a copy of it is kept.

namespace t5 {

/// "replaced" in `parent`, with a number if that is taken.
[[nodiscard]] QString folderForCopies(const QString& parent);

/// Makes the transaction write a copy of each file into `folder`.
[[nodiscard]] Result<> keepCopies(FileTransaction& transaction, const QStringList& paths,
                                  const QString& folder);

/// Tells the user where they are. Empty if there are none.
[[nodiscard]] Diagnostics aboutCopies(const QStringList& paths, const QString& folder);

/// Keeps a copy of whatever it changes or removes, in a new folder within `parent`.
[[nodiscard]] Result<Diagnostics> commitKeepingCopies(FileTransaction& transaction,
                                                      const QString& parent);

} // namespace t5
