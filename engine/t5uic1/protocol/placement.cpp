#include "engine/t5uic1/protocol/placement.h"

namespace t5 {

bool moveBy(Command& command, Point by)
{
    const auto move = [by](auto& each) {
        if constexpr (requires { each.at; }) {
            each.at = each.at + by;
        } else if constexpr (requires { each.to; }) {
            each.to = each.to + by;
        } else if constexpr (requires { each.area; }) {
            each.area = each.area.translated(by);
        } else if constexpr (requires { each.points; }) {
            for (Point& point : each.points)
                point = point + by;
        } else {
            return false;
        }
        return true;
    };
    return std::visit(move, command);
}

} // namespace t5
