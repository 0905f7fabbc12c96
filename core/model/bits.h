#pragma once

#include <bit>
#include <cstdint>
#include <new>
#include <span>
#include <vector>

namespace slotwise {

/// Sets of events or of rooms are held as rows of bits, in words of this type.
using Word = std::uint64_t;
inline constexpr int wordBits = 64;
/// The widest vector that the kernels use: 512 bits, which is also a cache line.
inline constexpr int blockWords = 8;

/// Aligns a vector's memory so that vector instructions can load from it.
template <class T>
struct CacheLineAllocator {
    using value_type = T;
    static constexpr std::align_val_t alignment{blockWords * sizeof(Word)};

    CacheLineAllocator() = default;
    template <class U>
    explicit CacheLineAllocator(const CacheLineAllocator<U>& /*other*/) {}
    T* allocate(std::size_t count) { return static_cast<T*>(::operator new(count * sizeof(T), alignment)); }
    void deallocate(T* memory, std::size_t /*count*/) { ::operator delete(memory, alignment); }
    bool operator==(const CacheLineAllocator&) const = default;
};

template <class T>
using AlignedVector = std::vector<T, CacheLineAllocator<T>>;

constexpr int roundUp(int value, int multiple) {
    return (value + multiple - 1) / multiple * multiple;
}

/// Rows of bits. Each row is padded with zeros to a multiple of `wordMultiple` words.
class BitMatrix {
public:
    BitMatrix() = default;
    BitMatrix(int rows, int columns, int wordMultiple = 1)
        : words_(roundUp(columns > 0 ? columns : 1, wordBits * wordMultiple) / wordBits),
          bits_(rows * words_) {}

    [[nodiscard]] int words() const { return static_cast<int>(words_); }
    [[nodiscard]] Word* row(int index) { return bits_.data() + index * words_; }
    [[nodiscard]] const Word* row(int index) const { return bits_.data() + index * words_; }
    [[nodiscard]] std::span<const Word> span(int index) const { return {row(index), words_}; }

    [[nodiscard]] bool test(int index, unsigned column) const {
        return (row(index)[column / wordBits] >> column % wordBits & 1) != 0;
    }
    void set(int index, unsigned column) { row(index)[column / wordBits] |= Word{1} << column % wordBits; }
    void reset(int index, unsigned column) {
        row(index)[column / wordBits] &= ~(Word{1} << column % wordBits);
    }

private:
    std::size_t words_ = 0;
    AlignedVector<Word> bits_;
};

/// Visits the position of each set bit, counted from `base`.
template <class IdType, class Visit>
void forEachBit(Word word, int base, Visit&& visit) {
    for (; word != 0; word &= word - 1)
        visit(IdType(base + std::countr_zero(word)));
}

template <class IdType, class Visit>
void forEachInRow(const BitMatrix& matrix, int row, Visit&& visit) {
    for (int word = 0; word < matrix.words(); ++word)
        forEachBit<IdType>(matrix.row(row)[word], word * wordBits, visit);
}

/// Tests the row's set bits in order, up to the first that passes.
template <class Test>
bool anyInRow(const BitMatrix& matrix, int row, Test&& test) {
    for (int word = 0; word < matrix.words(); ++word)
        for (Word bits = matrix.row(row)[word]; bits != 0; bits &= bits - 1)
            if (test(word * wordBits + std::countr_zero(bits)))
                return true;
    return false;
}

} // namespace slotwise
