#pragma once

#include "engine/design/model/problem.h"
#include "engine/t5l/check/uses.h"
#include "engine/t5l/formats/values.h"

namespace t5::t5l {

// Where a design's values lie in the variable space. The curves' buffers end at 5000.

/// The few words that a design needs beside its variables. They lie at 5000, unless one of the
/// panel's own controls uses that.
struct OwnWords {
    static constexpr int count = 16;
    Vp start{0x5000};

    /// A touch control that has nothing else to say writes its number here.
    [[nodiscard]] Vp press() const { return start; }
    [[nodiscard]] Vp language() const { return start + 1; }
    /// It is 0 at power-on, so a host that sets it can tell a restart.
    [[nodiscard]] Vp token() const { return start + 2; }
    /// Two words, whose value 0 runs an animation.
    [[nodiscard]] Vp animation() const { return start + 4; }
};

inline constexpr Vp firstVariable{0x5010};
/// From here on lies what a host works out for the controls. It moves with every edit.
inline constexpr Vp firstHelper{0xC000};
/// A description's VP from here on hides its control.
inline constexpr Vp hidden{0xFF00};

/// Of a text that a host puts together.
inline constexpr int textWords = 64;

/// The variable space, without what a design's variables and the panel's own controls use.
class FreeWords {
public:
    explicit FreeWords(const Project& project);

    /// The first room from there on, which is past the end if there is none. More than one word
    /// starts on an even address.
    [[nodiscard]] int take(Vp from, int words);
    [[nodiscard]] OwnWords own() const { return m_own; }

private:
    /// By their starts.
    std::map<int, int> m_ends;
    OwnWords m_own;
};

/// Whether it goes on from a set that was made elsewhere, and so keeps to that set's habits.
[[nodiscard]] bool isImported(const Project& project);

/// Nothing for a series, which only its plots show, and while it has none.
[[nodiscard]] std::optional<Vp> addressOf(const Variable& variable);
/// For a number: 16 bits if its range and its initial value allow it.
[[nodiscard]] ValueType typeOf(const Variable& variable);
/// Whether icons and keys, which take one word, can work on it.
[[nodiscard]] bool isWord(const Variable& variable);

/// Whether a control that sees its words so can be bound to it.
[[nodiscard]] bool suits(const Variable& variable, const VariableUse& use);

/// ASCII with CR LF, and the FF FF that ends it.
[[nodiscard]] Bytes textBytes(const QString& text, int words = textWords);
/// Nothing as for `addressOf()`.
[[nodiscard]] std::optional<VpRange> wordsOf(const Variable& variable);
[[nodiscard]] Bytes bytesOf(const Variable& variable, const VariableValue& value);
[[nodiscard]] VariableValue valueIn(const Variable& variable, ByteView bytes);
/// The initial value that stands for these bytes. It is empty for a text that is not ASCII.
[[nodiscard]] QString initialIn(const Variable& variable, ByteView bytes);

/// Gives each variable of a T5L design that has no address the lowest that is free. A copy of a
/// variable in `before` gets one of its own too, and a copy of a screen loses its page number.
void settleAddresses(Project& project, const Project* before = nullptr);
void checkAddresses(const Project& project, Problems& problems);
/// For a spreadsheet, and for those who write their own host.
[[nodiscard]] QList<QStringList> addressTable(const Project& project);

} // namespace t5::t5l
