#include "engine/diagnostics/progress.h"

#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"

namespace t5 {

Progress& Progress::unwatched()
{
    static Progress progress;
    return progress;
}

Failure cancelled(const QString& file)
{
    return fail(codes::cancelled, file, Tr::tr("It was cancelled, and nothing was changed."));
}

} // namespace t5
