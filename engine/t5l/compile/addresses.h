#pragma once

#include "engine/design/model/problem.h"
#include "engine/t5l/formats/values.h"

namespace t5::t5l {

// Where a design's values lie in the variable space. The curves' buffers end at 5000.

/// A touch control that has nothing else to say writes its number here.
inline constexpr Vp pressWord{0x5000};
inline constexpr Vp languageWord{0x5001};
/// It is 0 at power-on, so a host that sets it can tell a restart.
inline constexpr Vp tokenWord{0x5002};
/// Two words, whose value 0 runs an animation.
inline constexpr Vp animationWord{0x5004};
inline constexpr Vp firstVariable{0x5010};
/// From here on lies what a host works out for the controls. It moves with every edit.
inline constexpr Vp firstHelper{0xC000};
/// A description's VP from here on hides its control.
inline constexpr Vp hidden{0xFF00};

inline constexpr int textWords = 64;

/// Nothing for a series, which only its plots show, and while it has none.
[[nodiscard]] std::optional<Vp> addressOf(const Variable& variable);
/// For a number: 16 bits if its range and its initial value allow it.
[[nodiscard]] ValueType typeOf(const Variable& variable);
/// Whether icons and keys, which take one word, can work on it.
[[nodiscard]] bool isWord(const Variable& variable);

/// ASCII with CR LF, and the FF FF that ends it.
[[nodiscard]] Bytes textBytes(const QString& text);
[[nodiscard]] Bytes bytesOf(const Variable& variable, const VariableValue& value);
[[nodiscard]] VariableValue valueIn(const Variable& variable, ByteView bytes);

/// Gives each variable of a T5L design that has no address the lowest that is free. A copy of a
/// variable in `before` gets one of its own too.
void settleAddresses(Project& project, const Project* before = nullptr);
void checkAddresses(const Project& project, Problems& problems);
/// For a spreadsheet, and for those who write their own host.
[[nodiscard]] QList<QStringList> addressTable(const Project& project);

} // namespace t5::t5l
