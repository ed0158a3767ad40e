#include "engine/support/progress.h"

#include "engine/support/codes.h"
#include "engine/support/tr.h"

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
