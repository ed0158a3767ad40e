#pragma once

#include <memory>

namespace t5 {

/// An optional value of a type that need only be complete where it is made, copied or destroyed.
template <class Value>
class Boxed {
public:
    Boxed() = default;
    Boxed(const Boxed& other) : m_value(other ? std::make_unique<Value>(*other) : nullptr) {}
    Boxed(Boxed&&) noexcept = default;
    Boxed& operator=(Boxed other) noexcept
    {
        m_value = std::move(other.m_value);
        return *this;
    }
    ~Boxed() = default;

    void emplace(auto&&... arguments) { m_value = std::make_unique<Value>(arguments...); }
    void reset() { m_value.reset(); }

    explicit operator bool() const { return m_value != nullptr; }
    [[nodiscard]] const Value* get() const { return m_value.get(); }
    Value& operator*() { return *m_value; }
    const Value& operator*() const { return *m_value; }
    Value* operator->() { return m_value.get(); }
    const Value* operator->() const { return m_value.get(); }

private:
    std::unique_ptr<Value> m_value;
};

} // namespace t5
