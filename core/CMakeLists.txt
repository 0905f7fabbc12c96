slotwise_library(slotwise_model model)

add_subdirectory(io)
