#pragma once

#include "engine/design/primitives/player.h"
#include "engine/t5l/compile/build.h"

namespace t5::t5l {

/// Words for the panel, by the address of the first.
using Writes = std::map<Vp, Bytes>;

/// How many words a rule can give.
[[nodiscard]] int wordsOf(const Rule& rule);
/// All that a host keeps right in the panel, for the design to be in that state. The page is apart.
[[nodiscard]] Writes writesFor(const Build& build, const PlayPosition& position);
/// Those that are not in `before`.
[[nodiscard]] Writes changesFrom(const Writes& before, Writes after);
[[nodiscard]] int pageFor(const Build& build, const PlayPosition& position);
/// The frames that write them and then, unless it is `noPage`, go to the page with that number.
[[nodiscard]] std::vector<Bytes> framesFor(const Writes& writes, int page, Crc crc);

/// What a host makes of a touch.
struct Heard {
    PlayPosition position;
    /// Another than the panel is on, if it is for the host to go there.
    int page = noPage;
    /// The names of events.
    QStringList told = {};
};

/// `replies` are whole frames, after which the panel is on that page.
[[nodiscard]] Heard hear(const Build& build, ByteView replies, int page, ScreenState state);

} // namespace t5::t5l
