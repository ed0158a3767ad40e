#pragma once

#include "engine/design/model/styles.h"
#include "engine/diagnostics/tr.h"
#include "engine/pixels/geometry.h"

#include <QString>

#include <memory>
#include <string_view>
#include <vector>

namespace t5 {

class Lowering;
class PropertyList;
class Scene;

/// What an element looks like: a value that holds any of the structs in elements/.
///
/// Such a struct has:
///   static constexpr std::string_view key     its "type" in the file, and its icon's name
///   static QString title()
///   void describe(PropertyList&)
///   void lower(Lowering&) const
///   Rect bounds(const Scene&) const           not needed with a member `area`
///
/// It moves by its member `area`, `at` or `points`, or by `translate(Point)`. It can be resized if
/// it has a member `area`, or `resize(Rect)`. A member `text` can be edited on the canvas. One
/// struct can serve several types: its `key` then varies, and it has `icon()` and `isResizable()`.
class Shape {
public:
    template <class Kind>
    requires requires(Kind kind) { kind.key.size(); }
    Shape(Kind kind) : m_held(std::make_shared<Holder<Kind>>(std::move(kind))) {}

    [[nodiscard]] std::string_view key() const { return m_held->key(); }
    [[nodiscard]] QString title() const { return m_held->title(); }
    [[nodiscard]] std::string_view icon() const { return m_held->icon(); }
    [[nodiscard]] Rect bounds(const Scene& scene) const { return m_held->bounds(scene); }
    [[nodiscard]] bool isMovable() const { return m_held->isMovable(); }
    [[nodiscard]] bool isResizable() const { return m_held->isResizable(); }
    /// Null if it has no such member.
    [[nodiscard]] const QString* text() const { return m_held->text(); }
    [[nodiscard]] const std::vector<Point>* points() const { return m_held->points(); }
    /// Its member `smooth`, or that of its `style`, or what its `type()` gives.
    [[nodiscard]] SmoothType type() const { return m_held->type(); }

    /// Those that its user set: its member `action`, or that of each of its `items`.
    [[nodiscard]] QList<Action> actions() const { return m_held->actions(); }

    void lower(Lowering& lowering) const { m_held->lower(lowering); }

    void describe(PropertyList& properties) { own().describe(properties); }
    void translate(Point by) { own().translate(by); }
    void resize(Rect bounds) { own().resize(bounds); }

    /// Null if it holds another kind.
    template <class Kind>
    [[nodiscard]] const Kind* as() const
    {
        const Interface& held = *m_held;
        return typeid(held) == typeid(Holder<Kind>) ? &static_cast<const Holder<Kind>&>(held).value
                                                    : nullptr;
    }

    bool operator==(const Shape& other) const
    {
        return m_held == other.m_held || m_held->equals(other);
    }

private:
    struct Interface {
        virtual ~Interface() = default;
        [[nodiscard]] virtual std::shared_ptr<Interface> clone() const = 0;
        [[nodiscard]] virtual bool equals(const Shape& other) const = 0;
        [[nodiscard]] virtual std::string_view key() const = 0;
        [[nodiscard]] virtual QString title() const = 0;
        [[nodiscard]] virtual std::string_view icon() const = 0;
        [[nodiscard]] virtual Rect bounds(const Scene& scene) const = 0;
        [[nodiscard]] virtual bool isMovable() const = 0;
        [[nodiscard]] virtual bool isResizable() const = 0;
        [[nodiscard]] virtual const QString* text() const = 0;
        [[nodiscard]] virtual const std::vector<Point>* points() const = 0;
        [[nodiscard]] virtual SmoothType type() const = 0;
        [[nodiscard]] virtual QList<Action> actions() const = 0;
        virtual void lower(Lowering& lowering) const = 0;
        virtual void describe(PropertyList& properties) = 0;
        virtual void translate(Point by) = 0;
        virtual void resize(Rect bounds) = 0;
    };

    template <class Kind>
    struct Holder final : Interface {
        static constexpr bool hasArea = requires(Kind k) { k.area; };
        static constexpr bool hasPosition = requires(Kind k) { k.at; };
        static constexpr bool hasPoints = requires(Kind k) { k.points; };
        static constexpr bool hasText = requires(Kind k) { k.text; };
        static constexpr bool translates = requires(Kind k) { k.translate(Point{}); };
        static constexpr bool resizes = requires(Kind k) { k.resize(Rect{}); };

        explicit Holder(Kind kind) : value(std::move(kind)) {}

        [[nodiscard]] std::shared_ptr<Interface> clone() const override
        {
            return std::make_shared<Holder>(value);
        }
        [[nodiscard]] bool equals(const Shape& other) const override
        {
            const Kind* kind = other.as<Kind>();
            return kind != nullptr && *kind == value;
        }
        [[nodiscard]] std::string_view key() const override { return value.key; }
        [[nodiscard]] QString title() const override { return value.title(); }

        [[nodiscard]] std::string_view icon() const override
        {
            if constexpr (requires { value.icon(); })
                return value.icon();
            return value.key;
        }
        [[nodiscard]] Rect bounds([[maybe_unused]] const Scene& scene) const override
        {
            if constexpr (hasArea)
                return value.area;
            else
                return value.bounds(scene);
        }
        [[nodiscard]] bool isMovable() const override
        {
            return hasArea || hasPosition || hasPoints || translates;
        }
        [[nodiscard]] bool isResizable() const override
        {
            if constexpr (requires { value.isResizable(); })
                return value.isResizable();
            return hasArea || resizes;
        }
        [[nodiscard]] const QString* text() const override
        {
            if constexpr (hasText)
                return &value.text;
            return nullptr;
        }
        [[nodiscard]] const std::vector<Point>* points() const override
        {
            if constexpr (hasPoints)
                return &value.points;
            return nullptr;
        }
        [[nodiscard]] SmoothType type() const override
        {
            if constexpr (requires { value.smooth.typeface; })
                return value.smooth;
            else if constexpr (requires { value.style.smooth; })
                return value.style.smooth;
            else if constexpr (requires { value.type(); })
                return value.type();
            return {};
        }
        [[nodiscard]] QList<Action> actions() const override
        {
            QList<Action> all;
            if constexpr (requires { value.action; })
                all << value.action;
            if constexpr (requires { value.items; }) {
                for (const MenuItem& item : value.items)
                    all << item.action;
            }
            return all;
        }

        void lower(Lowering& lowering) const override { value.lower(lowering); }
        void describe(PropertyList& properties) override { value.describe(properties); }
        void translate([[maybe_unused]] Point by) override
        {
            if constexpr (translates) {
                value.translate(by);
            } else if constexpr (hasArea) {
                value.area = value.area.translated(by);
            } else if constexpr (hasPosition) {
                value.at = value.at + by;
            } else if constexpr (hasPoints) {
                for (Point& point : value.points)
                    point = point + by;
            }
        }
        void resize([[maybe_unused]] Rect bounds) override
        {
            if constexpr (resizes)
                value.resize(bounds);
            else if constexpr (hasArea)
                value.area = bounds;
        }

        Kind value;
    };

    /// Copies share what they hold, which keeps undo steps small, so a change needs its own copy.
    Interface& own()
    {
        m_held = m_held->clone();
        return *m_held;
    }

    std::shared_ptr<Interface> m_held;
};

} // namespace t5
