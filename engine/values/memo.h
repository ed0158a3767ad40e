#pragma once

#include <QString>

#include <functional>
#include <map>
#include <utility>

namespace t5 {

/// Remembers values by key. Two generations bound the memory, and keep what is still asked for.
template <class Value>
class Memo {
public:
    explicit Memo(std::size_t generationSize) : m_generationSize(generationSize) {}

    /// Null if there is none. Valid until the next call.
    [[nodiscard]] const Value* find(const QString& key)
    {
        if (const auto found = m_recent.find(key); found != m_recent.end())
            return &found->second;
        if (m_recent.size() >= m_generationSize)
            m_older = std::exchange(m_recent, {});
        auto node = m_older.extract(key);
        return node ? &m_recent.insert(std::move(node)).position->second : nullptr;
    }

    /// Valid until the next call.
    const Value& get(const QString& key, const std::function<Value()>& make)
    {
        if (const Value* known = find(key))
            return *known;
        return m_recent.emplace(key, make()).first->second;
    }

    void forget(const QString& key) { m_recent.erase(key); }

private:
    std::size_t m_generationSize;
    std::map<QString, Value> m_recent;
    std::map<QString, Value> m_older;
};

} // namespace t5
