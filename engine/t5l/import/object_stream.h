#pragma once

#include "engine/values/bytes.h"

#include <QHash>
#include <QString>

#include <map>
#include <optional>
#include <variant>

namespace t5::t5l {

enum class ObjectId : std::int32_t {};

struct StreamObject {
    /// Nothing for null, and for a value that is no whole number.
    using Member = std::variant<std::monostate, std::int64_t, ObjectId>;

    /// Without the name of a base class in front.
    QHash<QString, Member> members;

    [[nodiscard]] std::optional<std::int64_t> numberOf(const QString& member) const;
};

/// What .NET's BinaryFormatter wrote (MS-NRBF), as plain data: no class is looked up or run.
struct ObjectStream {
    std::map<ObjectId, StreamObject> objects;
    std::map<ObjectId, QString> texts;

    /// Nothing if it is another kind of file, or is cut short.
    [[nodiscard]] static std::optional<ObjectStream> read(ByteView contents);

    /// Null or empty if the member is no such thing.
    [[nodiscard]] const StreamObject* objectIn(const StreamObject& owner,
                                               const QString& member) const;
    [[nodiscard]] QString textIn(const StreamObject& owner, const QString& member) const;
};

} // namespace t5::t5l
