#pragma once

#include "engine/t5uic1/protocol/command.h"
#include "engine/t5uic1/protocol/reply.h"

namespace t5 {

/// Bytes that people read as text.
struct TextBytes {
    Bytes bytes;
};

struct FieldDescription {
    std::string_view name;
    std::variant<bool, int, std::string_view, Color, Point, Rect, std::vector<Point>, Bytes,
                 TextBytes>
        value;
};

/// A command or a reply as named values, for logs.
struct Description {
    std::string_view name;
    std::vector<FieldDescription> fields;
};

[[nodiscard]] Description describe(const Command& command);
[[nodiscard]] Description describeReply(const Reply& reply);

} // namespace t5
