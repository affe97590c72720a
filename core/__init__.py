"""The mathematics: arrays in, frozen dataclasses out."""

from core._numba import caches

caches.provide()
