#pragma once

#include "engine/diagnostics/codes.h"

#include <tl/expected.hpp>

namespace t5 {

/// A value, or the error that says why there is none.
template <class T = void>
using Result = tl::expected<T, Diagnostic>;

using Failure = tl::unexpected<Diagnostic>;

[[nodiscard]] inline Failure fail(DiagnosticCode code, QString file, QString message)
{
    return Failure(Diagnostic{code, std::move(file), std::move(message)});
}

} // namespace t5
